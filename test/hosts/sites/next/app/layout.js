export default function Layout({ children }) {
  return (
    <html lang="en">
      <head>
        <script async type="module" src="/mermaid-diagram/mermaid-diagram.js" />
      </head>
      <body>{children}</body>
    </html>
  );
}
