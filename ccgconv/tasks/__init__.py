"""One module for each command: what it reads, the stage that it calls, and what it writes."""
