"""What holds the links together: the pairs, their equations, the order of solving, and assembly."""
