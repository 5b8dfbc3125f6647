"""Pictures and files that are attached to a project, or to anything in it."""
