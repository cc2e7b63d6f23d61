"""What walls, columns and beams of reinforced concrete share."""
