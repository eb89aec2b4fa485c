"""Text to `Date`, in steps: vocabulary, tokens, fields, the role of each number, the day."""
