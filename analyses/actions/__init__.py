"""The one register of a project's actions."""
