"""VMEA Web: settings, routes and the `vmea` command that put the apps together."""

__version__ = "0.2.0"
