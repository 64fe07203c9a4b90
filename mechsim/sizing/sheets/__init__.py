"""The sheets, a few to a module. `mechsim.sizing.catalogue` lists them."""
