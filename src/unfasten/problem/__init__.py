"""A job compiled to flat arrays, and the one decoder that turns an order and its teams into times."""
