"""Loads, reactions, the reduced model, the flywheel, the true motion and counterweights."""
