"""Categories, combinators, trees and dependencies: what every stage shares."""
