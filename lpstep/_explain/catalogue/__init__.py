"""All wording, one file a topic. Each entry is (German, English); see voice.py for the markup."""
