import { Command, PositionalArgument } from 'classargs/reflected';

/** Add up numbers. */
@Command('sum')
export class Sum {
  /** The numbers to add. */
  @PositionalArgument numbers: number[] = [];

  run() {
    console.log(this.numbers.reduce((sum, each) => sum + each, 0));
  }
}
