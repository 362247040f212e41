"""The log in a browser, through Datasette."""
