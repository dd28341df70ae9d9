import { CLI, NamedArgument } from 'classargs';

class Counted {
  @NamedArgument count!: number;
}

try {
  void CLI(Counted).main(({ count }) => console.log(typeof count, count));
} catch (error) {
  console.log(String(error));
}
