/*! Copyright of the program */
/** @license MIT */
import { input } from '@inquirer/prompts';
import { Chalk } from 'chalk';
import { execa } from 'execa';
import open from 'open';
import ora from 'ora';
import { PassThrough } from 'node:stream';
import { run } from './tool';

run(async (name) => {
  ora({ stream: process.stdout, isEnabled: false }).succeed(name);
  const typed = new PassThrough();
  const answer = input({ message: 'Name?' }, { input: typed, output: new PassThrough() });
  setTimeout(() => typed.write('Ada\r'), 200);
  console.log(new Chalk({ level: 1 }).red(await answer), (await execa('echo', [name])).stdout, typeof open);
});
