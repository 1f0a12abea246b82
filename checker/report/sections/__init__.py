"""Each result in words, as blocks of the document model."""
