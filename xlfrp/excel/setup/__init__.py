"""Set Excel up for one user, and find out why it does not work."""
