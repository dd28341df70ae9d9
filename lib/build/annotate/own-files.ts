import { isDeclarationFile, type SourceFile } from '../compiler/compiler';
import { manifestAbove } from '../manifests';

/** Whether a file holds classargs's own declarations. Its package's name tells, wherever in the package it lies. */
export const isClassargsFile = (file: SourceFile): boolean =>
  isDeclarationFile(file) && manifestAbove(file.fileName).name === 'classargs';
