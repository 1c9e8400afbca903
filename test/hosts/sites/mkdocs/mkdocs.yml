site_name: Shop
site_url: !ENV ORIGIN
theme:
  name: material
  font: false
  features: [navigation.instant]
  palette:
    - { media: '(prefers-color-scheme: light)', scheme: default, toggle: { icon: material/weather-night, name: Dark } }
    - { media: '(prefers-color-scheme: dark)', scheme: slate, toggle: { icon: material/weather-sunny, name: Light } }
extra_javascript:
  - mermaid-diagram/auto.classic.js
markdown_extensions:
  - attr_list
  - pymdownx.superfences:
      custom_fences:
        - name: mermaid
          class: language-mermaid
          format: !!python/name:pymdownx.superfences.fence_div_format
