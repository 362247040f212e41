"""Updates come in, are cut down to what is needed, and are admitted or refused."""
