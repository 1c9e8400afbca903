from pygments.lexers import TextLexer
from sphinx.highlighting import lexers

project = "Shop"
html_static_path = ["_static"]
html_js_files = [("mermaid-diagram/auto.classic.js", {"priority": 100})]

lexers["mermaid"] = TextLexer()

extensions = ["sphinxcontrib.mermaid"]
mermaid_version = ""
