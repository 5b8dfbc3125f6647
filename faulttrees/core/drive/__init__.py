"""Drive trains: cut sets from the equations of a sketched machine, their figures, and the choice of a concept."""
