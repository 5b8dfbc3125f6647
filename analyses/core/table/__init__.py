"""The `table` kind: a VMEA table at any of its three levels."""
