INHERIT: mkdocs.yml
extra_javascript: []
