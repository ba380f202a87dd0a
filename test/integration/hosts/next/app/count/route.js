let count = 0;

export function GET() {
  return new Response(`<p>Answer ${++count}</p>`, { headers: { 'content-type': 'text/html' } });
}
