#!/usr/bin/env node
import { cli } from './cli';

void cli.mainComplete();
