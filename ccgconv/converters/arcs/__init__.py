"""What the two converters of dependency trees share."""
