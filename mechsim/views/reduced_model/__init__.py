"""The charts and the working of the reduced model, the flywheel and the true motion."""
