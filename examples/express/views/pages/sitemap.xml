<?xml version="1.0" encoding="UTF-8"?>
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
  <url><loc>{{.origin}}/</loc></url>
  {{- range .articles}}
    <url><loc>{{$.origin}}/articles/{{.id}}</loc></url>
  {{- end}}
</urlset>
