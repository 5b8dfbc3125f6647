"""Looking after an installation: backups, upgrades, readiness and pruning."""
