"""The Telegram front end. Updates are stored before they are confirmed, replies before they go."""
