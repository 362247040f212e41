"""Amounts, dates, terms and offence names as people type them."""
