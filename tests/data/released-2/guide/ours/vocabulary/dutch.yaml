# ours/vocabulary/dutch.yaml
format: 1
headers: {outlet: [Uitlaatdruk]}
values: {medium: {steam: [stoom]}}
