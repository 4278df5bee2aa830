import { WORKER_ARGUMENT } from '../workspace/jobs/worker-argument.ts';
import { main } from './main.ts';
import { Session } from './session.ts';
import { prepareForLongJob } from './v8-tuning.ts';

const args = process.argv.slice(2);
if (args[0] === WORKER_ARGUMENT)
  void import('../workspace/jobs/worker.ts').then(({ work }) => work({ prepareForLongJob }));
else void new Session('sic').run((session) => main(args, session));
