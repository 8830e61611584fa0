"""Questions about plans: what they save, how many people to send, what may go wrong."""
