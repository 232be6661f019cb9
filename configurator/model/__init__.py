"""What flows between the stages: a Line going in, a Result coming out."""
