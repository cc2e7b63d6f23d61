"""The parts of docs/validation.md. Each module's `section` computes and words one field."""
