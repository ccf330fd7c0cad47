"""Options to calls, one small file a command. Holds no logic."""
