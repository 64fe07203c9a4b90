"""What every other package stands on: errors, limits, units, translation and rich text."""
