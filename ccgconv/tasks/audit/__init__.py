"""What `audit` reads, and how it joins the evidence."""
