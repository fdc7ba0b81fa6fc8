// Routes, batches and gets an error through the client that openapi-generator makes for TypeScript.
import { Configuration, DefaultApi, ProblemFromJSON, ResponseError } from "./index";

declare const process: { env: Record<string, string> };

const api = new DefaultApi(new Configuration({ accessToken: process.env.PICKPATH_TOKEN }));
const name = "main";
const orders = [
  { order: "O1", location: "H-11" },
  { order: "O2", location: "A-03" },
  { order: "O3", location: "H-12" },
];

async function list(): Promise<string> {
  const lines = [{ location: "A-09" }, { location: "A-03" }];
  // One option as a query parameter, where the others are members of the body.
  const [route] = (await api.route({ name, routeRequest: { lines }, end: "anywhere" })).routes;
  return `route ${route.length} ${route.stops.map((stop) => stop.location).join(" ")}`;
}

async function stock(): Promise<string> {
  const routeRequest = {
    lines: [{ item: "Tape", quantity: 6 }],
    stock: [
      { item: "Tape", location: "G-10", quantity: 30 },
      { item: "Tape", location: "B-02", quantity: 9 },
    ],
  };
  const [stop] = (await api.route({ name, routeRequest })).routes[0].stops;
  return `stock ${stop.location} ${stop.quantity}`;
}

async function cart(): Promise<string> {
  const plan = await api.batch({ name, batchRequest: { lines: orders, totes: 2, next: 1 } });
  return `cart ${plan.batches[0].orders.join(" ")}`;
}

async function error(): Promise<string> {
  try {
    await api.batch({ name, batchRequest: { lines: orders } });
    return "no error";
  } catch (failure) {
    const problem = ProblemFromJSON(await (failure as ResponseError).response.json());
    return `error ${problem.status}${/maxWeight/.test(problem.detail) ? " maxWeight" : ""}`;
  }
}

Promise.all([list(), stock(), cart(), error()]).then((answers) => console.log(answers.join("; ")));
