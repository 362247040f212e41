"""What the user sees, as styled blocks and buttons that any front end can draw."""

from bot.screens.screen import Block, Button, Screen, say

__all__ = ["Block", "Button", "Screen", "say"]
