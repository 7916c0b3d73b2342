set(regex_generated_sources "")
