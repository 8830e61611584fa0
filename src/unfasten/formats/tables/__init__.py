"""Tables as people keep them: sheets, columns and cells, whatever they are about."""
