"""NTC 2018 and Circolare 7/2019, where they differ from NTC08."""
