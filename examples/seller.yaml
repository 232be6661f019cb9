# A made-up seller, for `quote --header`. Flags override these fields.
seller: |-
  Example Valves Ltd
  1 Example Road, Sampletown
  sales@example.com
reference: Q-2026-001
valid_days: 30
delivery_terms: FCA Sampletown (Incoterms 2020), packed for road transport. 10 to 12 weeks from your order.
payment_terms: 30 days net from the invoice. Prices are without tax.
terms: Our general terms of sale apply, with a warranty of 12 months from delivery.
signatory: Sales department
