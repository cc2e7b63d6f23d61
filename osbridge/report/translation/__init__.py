"""Translation of finished English text, so that neither the analyses nor the templates know of languages."""
