"""The `periodic` command."""
