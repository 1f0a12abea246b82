"""The words that the web page's script lays out."""
