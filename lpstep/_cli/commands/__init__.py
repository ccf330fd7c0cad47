"""One file a command. Each offers `command`."""
