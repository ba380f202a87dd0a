// What the demo polls. Static hosting gets one answer of each, which does not change.

const CUSTOMERS = ['Bakery', 'Florist', 'Library', 'Garage', 'Theatre', 'Dairy', 'School'];
const STATUSES = ['New', 'Paid', 'Packed', 'Sent'];

/** Twelve orders, newest first. With each step one comes and one goes. */
export function ordersAt(step) {
  return Array.from({ length: 12 }, (_, age) => {
    const number = 1012 + step - age;
    const cells = [
      number,
      CUSTOMERS[number % CUSTOMERS.length],
      STATUSES[Math.floor(age / 3)],
      `<input name="reply" aria-label="Reply to order ${number}">`,
    ];
    return `<tr id="order-${number}">${cells.map((cell) => `<td>${cell}</td>`).join('')}</tr>\n`;
  }).join('');
}

function scoreAt(step) {
  const goals = step % 20;
  return `${Math.ceil(goals / 2)} : ${Math.floor(goals / 2)}`;
}

const ANSWERS = [
  ['score.txt', 'text/plain', scoreAt],
  ['orders.html', 'text/html', ordersAt],
];

/** A plugin for Vite. */
export const demoServer = {
  name: 'demo-server',
  configureServer({ middlewares }) {
    for (const [file, type, answerAt] of ANSWERS) {
      middlewares.use(`/demo/${file}`, (_, response) => {
        response.setHeader('content-type', type);
        response.end(answerAt(Math.floor(process.uptime() / 4)));
      });
    }
  },
  generateBundle() {
    for (const [file, , answerAt] of ANSWERS) {
      this.emitFile({ type: 'asset', fileName: `demo/${file}`, source: answerAt(3) });
    }
  },
};
