"""The VMEA mathematics and the apps around it."""
